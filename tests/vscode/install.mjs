// Installs a real VS Code for the tests: the npm package code-server, which a browser can drive.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../support/cache.mjs";

const version = "4.100.3";
const folder = join(cacheFolder, `code-server-${version}`);
const modules = join(folder, "node_modules");
const vscode = join(modules, "code-server/lib/vscode");

/** Installs code-server unless it is in the cache, and returns the script that starts it. */
export function installVsCode() {
  const finished = join(folder, "finished");
  if (!existsSync(finished)) {
    console.log(`Installing VS Code for the tests into ${folder} (once, about 300 MB)`);
    rmSync(folder, { recursive: true, force: true });
    installPackages();
    addNativeParts();
    writeFileSync(finished, "");
  }
  return join(modules, "code-server/out/node/entry.js");
}

export function hasTerminal() {
  return existsSync(join(vscode, "node_modules/node-pty/build/Release/pty.node"));
}

/** The packages' own install scripts download from outside the registry, so none of them runs. */
function installPackages() {
  mkdirSync(folder, { recursive: true });
  const manifest = {
    private: true,
    dependencies: { "code-server": version, "@vscode/ripgrep": "1.18.0" },
    overrides: { argon2: "0.44.0" },
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  npm(folder, "install", "--ignore-scripts");
  npm(vscode, "install", "--omit=dev", "--ignore-scripts");
}

function addNativeParts() {
  const bin = join(vscode, "node_modules/@vscode/ripgrep/bin");
  mkdirSync(bin, { recursive: true });
  copyFileSync(
    join(modules, `@vscode/ripgrep-${process.platform}-${process.arch}/bin/rg`),
    join(bin, "rg"),
  );
  try {
    npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog");
    // Its build alone: the script that follows it wants a package that is not installed.
    npm(join(vscode, "node_modules/node-pty"), "exec", "--call", "node-gyp rebuild");
  } catch (failure) {
    console.log(failure.message);
    console.log("This VS Code has no terminal and no logs: they need g++, make and Python.");
  }
}

function npm(cwd, ...args) {
  execFileSync("npm", [...args, "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd,
    // What it prints is in the error, if it fails.
    stdio: "pipe",
    env: { ...process.env, npm_config_nodedir: dirname(dirname(process.execPath)) },
  });
}
