import { vi } from 'vitest';

/** The limit only stops a hang. */
export const PATIENCE = 180_000;
/** After this long, a step that had no effect is taken again. */
const ATTEMPT = { timeout: 20_000 };

const inUri = (name: string) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29');

export const until = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: PATIENCE, interval: 250 });

/** For a step that does no harm twice. VS Code drops a request when another one comes, or the page changes. */
export const repeatUntil = (step: () => Promise<void>, check: () => unknown) =>
  until(async () => {
    await step();
    await vi.waitFor(check, { ...ATTEMPT, interval: 250 });
  });

/** What a user does and sees in VS Code's window. */
export function controlsOf(page) {
  const editor = page.locator('.editor-instance');
  const inExplorer = (name: string) =>
    page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  const focusEditor = () => editor.click(ATTEMPT);

  /** A needless move of the cursor would start a request for actions, which cancels the user's. */
  const goToLine = async (line: number) => {
    const position = page.locator('[id="status.editor.selection"]').filter({ hasText: `Ln ${line},` });
    if ((await position.isVisible()) && (await editor.locator('.monaco-editor.focused').isVisible())) return;
    await focusEditor();
    for (const key of ['Control+Home', ...Array(line - 1).fill('ArrowDown')]) await page.keyboard.press(key);
    await editor.locator('.codicon[class*="lightbulb"], .codicon[class*="light-bulb"]').first().waitFor(ATTEMPT);
  };

  /** A list may open before it has the row, or be closed by an update, so it is opened until the row has been clicked. */
  const pick = (openList: () => Promise<void>, row) =>
    until(async () => {
      await page.keyboard.press('Escape');
      await openList();
      await row.first().click(ATTEMPT);
    });

  const run = (command: string) =>
    pick(
      async () => {
        await page.keyboard.press('F1');
        await page.locator('.quick-input-box input').fill(`>${command}`, ATTEMPT);
      },
      page.locator('.quick-input-list .label-name').getByText(command, { exact: true }),
    );

  return {
    run,
    expand: (folder: string) => inExplorer(folder).click(),
    save: () => page.keyboard.press('Control+s'),
    open: (name: string) =>
      until(async () => {
        await page.keyboard.press('Escape');
        await inExplorer(name).dblclick(ATTEMPT);
        await editor.locator(`.monaco-editor[data-uri$="/${inUri(name)}"]`).waitFor(ATTEMPT);
        await focusEditor();
      }),
    async startUntitledPage(text: string) {
      await run('File: New Untitled Text File');
      await editor.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
      await page.keyboard.insertText(text);
    },
    /** Takes an action from the light bulb of a line. */
    quickFix: (line: number, title: string) =>
      pick(
        async () => {
          await goToLine(line);
          await page.keyboard.press('Control+.');
          // A cover keeps clicks off the list until the mouse moves.
          await page.locator('.action-widget').first().waitFor(ATTEMPT);
          await page.mouse.move(1, 1, { steps: 2 });
        },
        page.locator('.action-widget .monaco-list-row.action').filter({ hasText: title }),
      ),
    async trustWorkspace() {
      await run('Workspaces: Manage Workspace Trust');
      await page.getByRole('button', { name: 'Trust', exact: true }).click();
      await page.locator('[id="status.workspaceTrust"]').waitFor({ state: 'hidden' });
      await page.locator('.modal-editor-header .codicon-close').click();
      await page.locator('.modal-editor-header').waitFor({ state: 'hidden' });
    },
    /** The rule of each row that the Problems panel has below the page's name. */
    async rulesReportedIn(name: string) {
      const rows = await page.locator('.markers-panel .monaco-list-row').evaluateAll((nodes) =>
        nodes
          .sort((a, b) => a.dataset.index - b.dataset.index)
          .map((node) => ({
            file: node.querySelector('.label-name')?.textContent,
            rule: node.querySelector('.marker-code, .code-link')?.textContent,
          })),
      );
      let file;
      return rows.filter((row) => (file = row.file ?? file) === name && !row.file).map(({ rule }) => rule);
    },
    /** The text of the item in the status bar, and then its tooltip. */
    status: () => page.locator('[id="mdproof.mdproof.engine"]').getAttribute('aria-label', ATTEMPT),
    async text() {
      const lines = await editor
        .locator('.view-line')
        .evaluateAll((nodes) => nodes.sort((a, b) => a.offsetTop - b.offsetTop).map((node) => node.textContent));
      return lines.join('\n').replaceAll('\u00a0', ' ');
    },
  };
}
