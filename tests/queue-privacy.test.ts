import { describe, expect, test } from "vitest";
import { PATIENTLY, workspace } from "./support/command.js";
import { redisServer, startRedis } from "./support/redis.js";

const FILES = "--schools secret-schools.csv --students secret-students.csv --seed 1";
const STUDENTS = `student,name,twins,friends,group,priority,choice1,choice2
zoe@secret.nl,Zoë Secret,,Secret club,secret need,,North,South
Ali@secret.nl,Ali Secret,Secrets,,,,North,South
Bo@secret.nl,Bo Secret,Secrets,,,,North,South
mia@secret.nl,Mia Secret,,Secret club,Secret Need,,North,South
tim@secret.nl,Tim Secret,,,,,South,North
eva@secret.nl,Eva Secret,,,,South,North,
`;

describe.skipIf(!redisServer)("Redis is sent no id, name or label", () => {
  test.each([
    ["simulate --methods da-stb,genetic --runs 6 --balance-weight 1", 0, ""],
    ["simulate --methods da-stb --runs 6 --priorities secret-priorities.csv", 0, "@secret.nl"],
    ["simulate --methods genetic --runs 2 --start secret-start.csv", 2, "secret-start.csv"],
    ["chances --list North,South --group secret_need --runs 50", 0, ""],
    ["strategy --methods da-stb --samples 4 --draws 1", 0, ""],
    ["seats --extra 1 --draws 2 --runs 4", 0, ""],
  ])("by %s, whose result is that of threads", async (line, status, named) => {
    const { write, path, start } = workspace();
    write("secret-schools.csv", "school,capacity,reserved_secret_need\nNorth,2,1\nSouth,3,0\n");
    write("secret-students.csv", STUDENTS);
    write("secret-priorities.csv", "school,student,priority\nNorth,tim@secret.nl,1\n");
    write("secret-start.csv", "student,school\nzoe@secret.nl,North\nsecret stranger,South\n");
    const redis = await startRedis(path("."));
    const monitor = redis.client("monitor");
    await expect.poll(() => monitor.output.stdout, PATIENTLY).toContain("OK");
    start(`worker --queue ${redis.address} --threads 1`);

    const queued = await start(`${line} ${FILES} --queue ${redis.address}`).ended;
    const threaded = await start(`${line} ${FILES} --threads 1`).ended;
    expect(queued).toMatchObject({ status, stdout: threaded.stdout });
    expect(queued.stderr.replace(/^.*Waiting for a worker.*\n/m, "")).toBe(threaded.stderr);
    expect(queued.stderr).toContain(named);

    redis.ask("echo", "the end");
    await expect.poll(() => monitor.output.stdout, PATIENTLY).toContain("the end");
    expect(monitor.output.stdout).toMatch(/North[\s\S]*returnvalue/);
    expect(monitor.output.stdout).not.toMatch(/secret/i);
  });
});
