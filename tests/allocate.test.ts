import { spawn } from "node:child_process";
import {
  chmodSync,
  existsSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { expect, test } from "vitest";
import {
  COMMAND,
  findProgram,
  PATIENTLY,
  ROOT,
  TOWN,
  watch,
  workspace,
} from "./support/command.js";

const script = findProgram("script");

test("it writes the allocation, and prints a summary with a chart", () => {
  const { run, read } = workspace("paper-2016");
  const { status, stdout, stderr } = run(`allocate ${TOWN} --seed 1 --out out.csv`);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/genetic on the WASM kernel[\s\S]*172, proven optimal[\s\S]*█/);
  const [header, ...rows] = read("out.csv").trim().split("\n");
  expect([header, rows.length]).toEqual(["student,school,rank", 100]);
  expect(rows.reduce((sum, row) => sum + Number(row.split(",")[2]), 0)).toBe(172);
});

test("--json prints one object, and the seed in it repeats the run on the other kernel", () => {
  const { json, read } = workspace("paper-2016");
  const first = json(`allocate ${TOWN} --out first.csv`);
  expect(first).toMatchObject({
    method: "genetic",
    backend: "wasm",
    students: 100,
    unplaced: 0,
    rankSum: 172,
    meanRank: 1.72,
    cost: 172,
    bound: 172,
  });
  expect([typeof first.solveMs, first.rankCounts.length]).toEqual(["number", first.worstRank]);
  expect(json(`allocate ${TOWN} --seed ${first.seed} --backend ts --out second.csv`).backend).toBe(
    "ts",
  );
  expect(read("second.csv")).toBe(read("first.csv"));
});

test("every flag of a method reaches the engine", () => {
  const { json, run } = workspace();
  run(`allocate ${TOWN} --out start.csv`);
  const flags =
    "--population 5 --generations 2 --crossover 0.5 --mutation 0.25 --selection roulette --crossover-operator school-block --mutation-operator swap --no-polish --start start.csv --time-limit 60 --objective top:2 --friends-weight 3 --balance-weight 1 --balance-tolerance 5 --protect complete --complete-list 3 --no-worse-than amsterdam --extra-seats 10 --prove always";
  expect(json(`allocate ${TOWN} ${flags}`).options).toEqual({
    population: 5,
    generations: 2,
    crossover: 0.5,
    mutation: 0.25,
    selection: "roulette",
    crossoverOperator: "school-block",
    mutationOperator: "swap",
    polish: false,
    start: "given",
    timeLimit: 60,
    objective: "top:2",
    friendsWeight: 3,
    balanceWeight: 1,
    balanceTolerance: 5,
    protect: "complete",
    completeList: 3,
    noWorseThan: "amsterdam",
    extraSeats: 10,
    prove: "always",
    twinsRule: "together",
  });
});

test("bad rows and bad options give exit 2 and all their messages at once", () => {
  const { run, write, path } = workspace();
  write("schools.csv", "school,capacity\nNorth,2\nSouth,-1\n");
  write("students.csv", "student,choice1,choice2\na,Nort\na,North,North\n");
  const { status, stdout, stderr } = run(
    `allocate ${TOWN} --population many --crossover 2 --out out.csv`,
  );
  expect([status, stdout, existsSync(path("out.csv"))]).toEqual([2, "", false]);
  expect(stderr.trim().split("\n")).toEqual([
    'error: --population: It is "many". Use a whole number from 2 to 10,000.',
    "error: --crossover: It is 2. Use a number from 0 to 1.",
    expect.stringMatching(
      /^error: students.csv, row 2: .* Did you mean "North"\?.* --alias "Nort=North"\.$/,
    ),
    expect.stringMatching(/^error: students.csv, row 3: .* already in row 2/),
    expect.stringMatching(/^error: students.csv, row 3: .* also choice 1/),
    expect.stringMatching(/^error: schools.csv, row 3: The capacity/),
    "6 problems in all.",
  ]);
});

test.each([
  ["allocate", "--schools: No file with the schools was given."],
  ["allocat", "Did you mean allocate?"],
  [`allocate ${TOWN} --fast`, "unknown option '--fast'"],
  [`allocate ${TOWN} --method best`, "Use genetic, genetic-2016, optimal"],
  [`allocate ${TOWN} --start best`, "Use rsd, da-stb"],
  [
    "allocate --schools nowhere.csv --students .",
    "nowhere.csv: It cannot be read: there is no such file",
  ],
  [`allocate ${TOWN} --out nowhere/out.csv`, "cannot be written"],
  [`allocate ${TOWN} --out .`, "not the name of a file"],
  [`allocate ${TOWN} --out a --receipt ./a`, "also given for another output"],
  [`allocate ${TOWN} --out - --json`, "Another output is printed too."],
  [`allocate ${TOWN} --reserve-lists r.csv`, "Only amsterdam"],
])("%s is refused in plain words", (args, message) => {
  const { status, stderr } = workspace().run(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("an input file is never overwritten, by whatever path", () => {
  const { run, read, path } = workspace();
  const before = read("students.csv");
  symlinkSync("students.csv", path("soft.csv"));
  linkSync(path("students.csv"), path("hard.csv"));
  for (const flags of ["--out ./students.csv", "--out soft.csv", "--report hard.csv"]) {
    expect(run(`allocate ${TOWN} ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is an input file"),
    });
  }
  expect(read("students.csv")).toBe(before);
});

test("when one output does not fit on the disk, all earlier files stay whole", () => {
  const { shell, write, read, path } = workspace();
  for (const name of ["out.csv", "report.html"]) write(name, "earlier");
  const { status, stderr } = shell(
    `trap '' XFSZ; ulimit -f 2; schoolmatch allocate ${TOWN} --out out.csv --report report.html --overwrite`,
  );
  expect([status, stderr]).toEqual([
    1,
    "error: report.html could not be written: the file would be larger than is allowed.\n",
  ]);
  expect([read("out.csv"), read("report.html")]).toEqual(["earlier", "earlier"]);
  expect(readdirSync(path(".")).sort()).toEqual([
    "out.csv",
    "report.html",
    "schools.csv",
    "students.csv",
  ]);
});

test.skipIf(!existsSync("/dev/full"))("a full disk gives a plain message", () => {
  const { shell } = workspace();
  for (const ending of ["--out /dev/full", "> /dev/full"]) {
    expect(shell(`schoolmatch allocate ${TOWN} ${ending}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: .* the disk is full\.\n$/),
    });
  }
});

test("a closed pipe gives a plain message, and the files are written all the same", () => {
  const { shell, read } = workspace();
  const { stderr } = shell(`schoolmatch allocate ${TOWN} --out out.csv | true`);
  expect(stderr).toBe("error: Could not print all output: the program reading it has stopped.\n");
  expect(read("out.csv").trim().split("\n")).toHaveLength(13);
});

test("a private output file stays private", () => {
  const { run, write, path } = workspace();
  write("out.csv", "earlier");
  chmodSync(path("out.csv"), 0o600);
  expect(run(`allocate ${TOWN} --out out.csv --overwrite`).status).toBe(0);
  expect(statSync(path("out.csv")).mode & 0o777).toBe(0o600);
});

test("users' text cannot steer the terminal", () => {
  const { run, write } = workspace();
  const nasty = "\u001b[2J\u009b\u202E";
  write("schools.csv", `school,capacity,x${nasty}\nA${nasty},1\nB,1\n`);
  write("students.csv", `student,choice1,choice2\na${nasty},A${nasty},B\nb,A${nasty}\n`);
  const given = TOWN.split(" ");
  const results = [
    run(["allocate", ...given, "--seed", nasty, "--out", "out.csv"]),
    run(["audit", ...given, "--allocation", "out.csv"]),
    run(["explain", ...given, "--seed", "1", "--student", `a${nasty}`, "--json"]),
    run(["explain", ...given, "--seed", "1", "--student", `a${nasty}`]),
    run(["allocate", `--${nasty}`]),
  ];
  for (const { stdout, stderr } of results) {
    expect(stdout + stderr).toContain("\\u001b[2J");
    expect(
      [...nasty].filter((mark) => !"[2J".includes(mark) && (stdout + stderr).includes(mark)),
    ).toEqual([]);
  }
});

test.skipIf(!script || process.platform !== "linux")(
  "on a terminal a bar shows, and Ctrl-C keeps the best so far, which replays",
  async () => {
    const { path, read, run } = workspace("paper-2016");
    const line = `exec "${process.execPath}" "${COMMAND}" allocate ${TOWN} --method genetic-2016 --generations 1000000000 --out out.csv --receipt receipt.json`;
    const { child, output, ended } = watch(
      spawn(script, ["-qec", `stty cols 100; ${line}`, "/dev/null"], { cwd: path(".") }),
    );
    await expect.poll(() => output.stdout, PATIENTLY).toMatch(/░.* generation [\d,]+: 0 unplaced/);
    child.stdin.write("\x03");
    expect(await ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("best allocation so far"),
    });
    expect(read("out.csv").trim().split("\n")).toHaveLength(101);
    expect(run("verify receipt.json --allocation out.csv").status).toBe(0);
  },
);

test("amsterdam writes its reserve lists and who needs placing by hand", () => {
  const { run, read, write } = workspace();
  write("schools.csv", "school,capacity\nA,1\n");
  write("students.csv", "student,lottery,choice1\na,1,A\nb,2,A\nc,3,A\n");
  expect(
    run(
      `allocate ${TOWN} --method amsterdam --complete-list 1 --reserve-lists reserve.csv --by-hand hand.csv`,
    ).stdout,
  ).toContain("2 students: b, c");
  expect(read("reserve.csv")).toBe("school,place,student,rank,lottery\nA,1,c,1,3\nA,2,b,1,2\n");
  expect(read("hand.csv")).toBe("student,lottery,choice1\nb,2,A\nc,3,A\n");
});

test("demo allocates the paper's cohort and a city", () => {
  expect(workspace().run("demo")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/172, proven optimal[\s\S]*7,650 of 7,650[\s\S]*proven optimal/),
  });
});

test("help warns of strategy, and the version is the package's", () => {
  const { run } = workspace();
  expect(run("allocate --help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/genetic +\*[\s\S]*\* Not strategy-proof/),
  });
  expect(run("--version").stdout.trim()).toBe(
    JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8")).version,
  );
});
