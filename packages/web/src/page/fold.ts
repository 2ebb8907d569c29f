/** Whoever types "zoe" is also looking for Zoë. */
export function fold(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFKD").replace(/\p{M}/gu, "") : text;
  return plain.toLowerCase();
}
