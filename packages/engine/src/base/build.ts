/**
 * False in the widget, whose build rewrites this file. It refuses input with admission rules, and what
 * stands behind this constant is left out of it.
 */
export const KEEPS_RULES: boolean = true;
