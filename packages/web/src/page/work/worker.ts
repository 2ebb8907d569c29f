import { expose } from "comlink";
import { keepProblemsInErrors } from "../errors.js";
import { Session } from "./session.js";

keepProblemsInErrors();
addEventListener("message", ({ ports }) => expose(new Session(), ports[0]), { once: true });
