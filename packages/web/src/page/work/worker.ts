import { expose } from "comlink";
import { keepProblemsInErrors } from "../errors.js";
import { Hand } from "../studies/work/hand.js";
import { Session } from "./session.js";

keepProblemsInErrors();
addEventListener(
  "message",
  ({ data, ports }) => expose(data === "hand" ? new Hand() : new Session(), ports[0]),
  { once: true },
);
