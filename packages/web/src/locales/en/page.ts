// The frame of the page, and the words that several parts share.
import { formatCount } from "@schoolmatch/engine/phrases/en";

export const PAGE = {
  remove: "Remove",
  confirmReplace: "This takes the place of the result above. Go on?",
  stopAndKeep: "Stop, and keep the best so far",
  yes: "yes",
  no: "no",
  previous: "Previous",
  next: "Next",
  starting: "Starting…",
  page: {
    views: "Views",
    allocate: {
      link: "Allocate",
      tab: "schoolmatch: assign students to schools",
      title: "Assign students to schools from their ranked lists",
    },
    simulate: {
      link: "Simulate",
      tab: "schoolmatch: simulate",
      title: "Try out methods, seats and list lengths",
    },
    lead: "Everything happens in this browser. Your files are not uploaded anywhere.",
    language: "Language",
    licence: "Open source, under the MIT licence.",
    widgets: "Widgets for your own site",
  },
  notices: {
    problems: "Problems",
    toSolve: (count: number) =>
      `${formatCount(count)} ${count === 1 ? "problem" : "problems"} to solve first`,
    warning: "Warning:",
    notes: (count: number) => `${formatCount(count)} notes`,
  },
  progress: {
    generations: (done: string, cost: string, bound: string) =>
      `Generation ${done}: cost ${cost}, lower bound ${bound}`,
    unplaced: (best: string, bound: string) => `Solving: ${best} unplaced, lower bound ${bound}`,
    cost: (best: string, bound: string) => `Solving: cost ${best}, lower bound ${bound}`,
    draws: (done: string, total: string) => `Draw ${done} of ${total}`,
    runs: (done: string, total: string) => `Run ${done} of ${total}`,
    rounds: (done: string, total: string) => `Round ${done} of ${total}`,
    letters: (done: string, total: string) => `Letter ${done} of ${total}`,
  },
  project: {
    label: "Project",
    save: "Save project",
    open: "Open project",
    startOver: "Start over",
    keep: "Keep it in this browser",
    erase: "Erase from this browser",
    unsaved: "Not saved",
    saved: "Saved",
    kept: "Kept in this browser, names included",
    erased: "Erased from this browser",
    opening: "Opening the project…",
    saving: "Saving…",
    file: "project.schoolmatch.json",
    copy: "The copy in this browser",
    confirm: "Your present work has not been saved as a file. Open this project in its place?",
    confirmStartOver:
      "This erases all tables, results, settings and studies from this page, and the copy in this browser. It cannot be undone. Files that you saved stay as they are. Start over?",
  },
  bench: {
    title: "For engineers: WebAssembly against TypeScript",
    lead: "Times both kernels in this browser, in turn, and checks that they give the same result.",
    run: "Run the benchmark",
    starting: "Warming up…",
    city: (students: string) => `A generated city of ${students} students`,
    headers: ["Task", "WASM", "TypeScript", "Speed-up", "Same result"],
    note: (rounds: number) =>
      `Medians of ${rounds} rounds, ± half the interquartile range. The last two rows are a small part of a run.`,
  },
};
