// Settings that pnpm-workspace.yaml cannot express. pnpm reads this file before anything is installed.
module.exports = {
  hooks: {
    /** @param {{ reporter?: string, extraEnv?: Record<string, string> }} config */
    updateConfig(config) {
      config.extraEnv = { ...config.extraEnv, TURBO_TELEMETRY_DISABLED: "1" };
      // pnpm prints a script's banner on standard output, which under `start` belongs to the command.
      if (isStart(process.argv.slice(2))) config.reporter = "silent";
      return config;
    },
  },
};

/** @param {string[]} words */
function isStart(words) {
  const isCommand = (word, i) => !word.startsWith("-") && word !== "run" && !["-C", "--dir"].includes(words[i - 1]);
  return words.find(isCommand) === "start";
}
