// Runs for each test file, which a module that the files share does not.
import { afterAll } from 'vitest';
import { removeFolders } from './folder.js';

afterAll(removeFolders);
