// AssemblyScript's types, as far as code that also runs as JavaScript may use them.
type bool = boolean;
type u8 = number;
type u16 = number;
type i32 = number;
type f64 = number;
