// Holds the directions of the imports. docs/architecture.md draws them.

/** The parts of src, from the bottom up, and the others that each may import. */
const CORE = {
  interrupt: [],
  exact: [],
  cells: ["exact"],
  simplex: ["exact", "interrupt"],
  problem: ["cells", "interrupt"],
  flow: ["exact", "problem", "simplex"],
  analysis: ["exact", "flow", "interrupt", "problem", "simplex"],
  stated: ["cells", "flow", "problem"],
  table: ["cells", "flow", "interrupt", "problem", "simplex", "stated"],
  lists: ["cells", "exact", "flow", "interrupt", "problem", "stated"],
  "read-problem": ["lists", "problem", "stated", "table"],
  sites: ["cells", "exact", "flow", "interrupt", "problem", "table"],
  mip: ["interrupt", "problem"],
  design: [
    "cells",
    "exact",
    "flow",
    "interrupt",
    "lists",
    "mip",
    "problem",
    "sites",
    "stated",
    "table",
  ],
  geography: ["cells", "problem"],
  textbook: ["cells", "exact", "flow", "interrupt", "problem", "table"],
  whatif: ["analysis", "cells", "exact", "flow", "problem", "read-problem", "stated"],
  today: ["cells", "exact", "flow", "interrupt", "lists", "problem", "read-problem", "stated"],
  formulas: [
    ...["analysis", "cells", "exact", "flow", "lists", "problem", "stated", "table"],
    ...["geography", "interrupt", "sites", "textbook"],
  ],
  report: [
    ...["analysis", "cells", "exact", "flow", "formulas", "interrupt", "lists", "problem"],
    ...["read-problem", "stated", "table", "textbook", "today", "whatif"],
  ],
  decision: ["design", "exact", "flow", "mip", "problem", "report", "sites", "stated", "whatif"],
  workbook: ["cells", "lists", "problem", "report"],
  "linear-model": ["cells", "flow", "interrupt", "mip", "problem", "report", "workbook"],
  finder: [
    "cells",
    "exact",
    "flow",
    "geography",
    "interrupt",
    "lists",
    "problem",
    "read-problem",
    "table",
    "today",
    "workbook",
  ],
  solve: ["flow", "stated", "table"],
  index: ["cells", "design", "formulas", "mip", "problem", "solve", "table"],
};

/** The packages that a part of src may use. The formulas' bundle holds neither. */
const CORE_PACKAGES = { workbook: ["zod"], finder: ["@borgar/fx"] };

/** The folders around src, and the others that each may import. All may import src. */
const HOSTS = {
  worker: [],
  files: [],
  manual: [],
  functions: ["worker"],
  taskpane: ["functions", "worker"],
  workbench: ["files", "functions", "taskpane", "worker"],
  cli: ["files", "functions"],
};

const inCore = (parts) => `^src/(${parts.join("|")})[/.]`;
const packages = (names) => `node_modules/(${names.join("|")})`;

function rule(name, from, to) {
  return { name, severity: "error", from, to };
}

module.exports = {
  forbidden: [
    rule("no-cycles", {}, { circular: true }),
    rule("nothing-unresolved", {}, { couldNotResolve: true }),
    rule(
      "every-part-of-src-has-a-layer",
      {},
      { path: "^src/", pathNot: inCore(Object.keys(CORE)) },
    ),
    ...Object.entries(CORE).map(([part, allowed]) => {
      const usable = (CORE_PACKAGES[part] ?? []).map((name) => packages([name]));
      const pathNot = [inCore([part, ...allowed]), ...usable];
      return rule(`layer-${part}`, { path: inCore([part]) }, { pathNot });
    }),
    ...Object.entries(HOSTS).map(([folder, allowed]) => {
      const others = Object.keys(HOSTS).filter((other) => ![folder, ...allowed].includes(other));
      return rule(`layer-${folder}`, { path: `^${folder}/` }, { path: `^(${others.join("|")})/` });
    }),
    rule(
      "pane-knows-no-host",
      { path: "^taskpane/(model|views)/" },
      { path: "^(functions|taskpane/(excel|sheets))/" },
    ),
    rule(
      "pane-model-draws-nothing",
      { path: "^taskpane/model/" },
      { path: ["^taskpane/views/", packages(["react", "@fluentui"])] },
    ),
    rule("univer-in-workbench-only", { pathNot: "^workbench/" }, { path: packages(["@univerjs"]) }),
    rule("command-draws-nothing", { path: "^(cli|files)/" }, { path: packages(["react"]) }),
  ],
  options: {
    // An import of types alone counts too, for cycles as for layers.
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "default"],
    },
  },
};
