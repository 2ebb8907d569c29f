import { answerRequests } from "@schoolmatch/engine/private/solver-thread";

const answer = answerRequests((news) => postMessage(news));
addEventListener("message", ({ data }) => answer(data));
