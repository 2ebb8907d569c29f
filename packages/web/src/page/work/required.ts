export function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("There is no input or result yet.");
  return value;
}
