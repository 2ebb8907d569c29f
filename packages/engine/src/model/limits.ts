export const MAX_STUDENTS = 1_000_000;
/** School numbers are stored in 16 bits. */
export const MAX_SCHOOLS = 20_000;
/** A position in a list is stored in one byte. */
export const MAX_LIST_LENGTH = 250;
export const MAX_PRIORITIES = 10_000_000;
/** A file of nonsense must not fill the memory with complaints. */
export const MAX_PROBLEMS = 10_000;
/** The work of one move grows with a set of twins or friends, and with the number of groups. */
export const MAX_SET_SIZE = 100;
export const MAX_GROUPS = 50;
/** The flow numbers the schools, their institutions and these together, in 16 bits. */
export const MAX_RESERVES = 25_000;
