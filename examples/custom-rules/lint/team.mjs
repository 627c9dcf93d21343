import noHttpLinks from './no-http-links.mjs';

export default { rules: { 'no-http-links': noHttpLinks } };
