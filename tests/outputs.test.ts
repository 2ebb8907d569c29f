import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  readdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { TOWN, workspace } from "./support/command.js";

const ALLOCATE = `allocate ${TOWN} --method da-stb --seed 1`;
const HEADER = "student,school,rank";
const isRoot = process.getuid?.() === 0;

describe.skipIf(!existsSync("/proc/self/fd"))("a descriptor", () => {
  test.each([
    [`${ALLOCATE} --out /dev/stdout >> log`, HEADER],
    [`${ALLOCATE} --out link >> log`, HEADER],
    [`${ALLOCATE} --report /dev/stderr 2>> log`, "<!doctype html>"],
    [`${ALLOCATE} --receipt /dev/fd/3 3>> log`, "schoolmatch-receipt"],
    [`compare ${TOWN} --methods rsd --draws 2 --report /proc/self/fd/3 3>> log`, "<!doctype html>"],
    [`${ALLOCATE} --out /dev/fd/3 3> >(cat >> log); wait $!`, HEADER],
  ])("is added to by %s", (line, added) => {
    const { shell, write, read, path } = workspace();
    write("log", "earlier\n");
    symlinkSync("/dev/stdout", path("link"));
    expect(shell(`schoolmatch ${line}`).status).toBe(0);
    expect(read("log")).toMatch(new RegExp(`^earlier\n[^]*${added}`));
  });

  test("keeps its place among what the shell writes to it", () => {
    const { shell, read } = workspace();
    shell(`{ echo before >&3; schoolmatch ${ALLOCATE} --out /dev/fd/3; echo after >&3; } 3> log`);
    expect(read("log")).toMatch(new RegExp(`^before\n${HEADER}.*\n(.*\n){12}after\n$`));
  });

  test.each([5, 7])("is refused if Node opened it for itself: %d", (number) => {
    expect(workspace().run(`${ALLOCATE} --out /dev/fd/${number}`).status).toBe(2);
  });

  test.each([
    [`${ALLOCATE} --out /dev/stdout >> students.csv`, "is an input file"],
    [`${ALLOCATE} --out - >> students.csv`, "is an input file"],
    [`${ALLOCATE} --out /dev/stdout --report log >> log`, "also given for another output"],
    [`${ALLOCATE} --out /dev/fd/3 3< log`, "not open for writing"],
    [`${ALLOCATE} --out /dev/fd/99`, "not open for writing"],
    [`${ALLOCATE} --out /dev/stdout --json >> log`, "Another output is printed too"],
    [`compare ${TOWN} --out - --json >> log`, "Another output is printed too"],
    [`simulate ${TOWN} --out /dev/stdout >> log`, "Runs must be read back"],
  ])("is refused in %s", (line, message) => {
    const { shell, write, read } = workspace();
    write("log", "earlier\n");
    const students = read("students.csv");
    expect(shell(`schoolmatch ${line}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect([read("log"), read("students.csv")]).toEqual(["earlier\n", students]);
  });
});

describe("overwriting", () => {
  test("keeps the mode whatever the umask, which a new file follows", () => {
    const { shell, write, path } = workspace();
    write("out.csv", "earlier");
    chmodSync(path("out.csv"), 0o664);
    shell(`umask 027; schoolmatch ${ALLOCATE} --out out.csv --report new.html`);
    const modes = ["out.csv", "new.html"].map((name) => statSync(path(name)).mode & 0o777);
    expect(modes).toEqual([0o664, 0o640]);
  });

  test.skipIf(!isRoot)("keeps the owner and group", () => {
    const { run, write, read, path } = workspace();
    write("out.csv", "earlier");
    chownSync(path("out.csv"), 4001, 4000);
    run(`${ALLOCATE} --out out.csv`);
    expect(statSync(path("out.csv"))).toMatchObject({ uid: 4001, gid: 4000 });
    expect(read("out.csv")).toContain(HEADER);
  });

  test("reaches no file when the disk fills up halfway through one", () => {
    const { shell, write, read, path } = workspace();
    for (const name of ["out.csv", "report.html"]) write(name, "earlier");
    const before = readdirSync(path("."));
    const line = `${ALLOCATE} --out out.csv --report report.html`;
    expect(shell(`trap '' XFSZ; ulimit -f 2; schoolmatch ${line}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("error: report.html could not be written: the file would be"),
    });
    expect([read("out.csv"), read("report.html")]).toEqual(["earlier", "earlier"]);
    expect(readdirSync(path("."))).toEqual(before);
  });

  test("writes through a symbolic link, and leaves a hard link its old content", () => {
    const { run, write, read, path } = workspace();
    write("out.csv", "earlier");
    linkSync(path("out.csv"), path("hard.csv"));
    symlinkSync("out.csv", path("soft.csv"));
    run(`${ALLOCATE} --out soft.csv`);
    expect([readlinkSync(path("soft.csv")), read("hard.csv")]).toEqual(["out.csv", "earlier"]);
    expect(read("out.csv")).toContain(HEADER);
  });

  test("is refused through a link to itself", () => {
    const { run, path } = workspace();
    symlinkSync("link.csv", path("link.csv"));
    expect(run(`${ALLOCATE} --out link.csv`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("lead in a circle"),
    });
  });
});

test.each(["allocate --method rsd", "compare --draws 2", "simulate --methods rsd --runs 2"])(
  "the report of %s spells out controls and marks of direction",
  (command) => {
    const { run, write, read } = workspace();
    const nasty = "\u001b\u007f\u009b\u061c\u200f\u202e\u2066\u2028";
    write("schools.csv", `school,capacity\nA${nasty}z,1\nB,1\n`);
    write("students.csv", `student,level,choice1\na,v${nasty}z,A${nasty}z\nb,w,B\n`);
    run([...`${command} ${TOWN} --report report.html --seed`.split(" "), `${nasty}\r\tz`]);
    expect(read("report.html")).toContain("\\u001b\\u007f\\u009b\\u061c\\u200f\\u202e\\u2066");
    expect(read("report.html").replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}\u2028]/u);
  },
);
