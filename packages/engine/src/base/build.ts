/**
 * False in the widget, whose build rewrites this file and so leaves out what stands behind it. The widget refuses
 * admission rules, and has few options.
 */
export const FULL_ENGINE: boolean = true;
