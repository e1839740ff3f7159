// Writes the English catalogues' ids and variables as a type, so that tsc finds a message that is missing or misused.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Message, parse, Visitor } from "@fluent/syntax";

class Variables extends Visitor {
  /** @type {Set<string>} */
  names = new Set();

  /** @param {import("@fluent/syntax").VariableReference} node */
  visitVariableReference(node) {
    this.names.add(node.id.name);
  }
}

/** Each message's id with its variables. @param {string} language @param {string} name @returns {[string, string[]][]} */
export function catalogue(language, name) {
  const text = readFileSync(new URL(`../src/web/app/locales/${language}/${name}.ftl`, import.meta.url), "utf8");
  return parse(text, {}).body.flatMap((entry) => {
    if (entry.type === "Junk") throw new Error(`${language}/${name}.ftl cannot be read at: ${entry.content}`);
    if (!(entry instanceof Message)) return [];
    const variables = new Variables();
    variables.visit(entry);
    return [[entry.id.name, [...variables.names].sort()]];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const messages = ["app", "editor"].flatMap((name) => catalogue("en", name));
  const lines = messages.map(([id, names]) => `"${id}": ${names.map((name) => `"${name}"`).join(" | ") || "never"};`);
  mkdirSync(new URL("../target", import.meta.url), { recursive: true });
  writeFileSync(
    new URL("../target/message-types.d.ts", import.meta.url),
    `interface Messages {\n${lines.join("\n")}\n}\n`,
  );
}
