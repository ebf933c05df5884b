// Reads a template's YAML loosely, so that a half-typed or faulty one still has an outline.
"use strict";

const BLOCK_KEY = /^([^\s'"{[#][^#]*?|'[^']*'|"[^"]*") *:(?:\s+|$)/;

/**
 * Every key and value in order, as {path, text}. The last one is where the source stops, and
 * `mayBeKey` says whether a colon there would turn its text into a key.
 */
function readOutline(source) {
  const entries = [];
  const parents = [];
  let flow = [];
  let entry = null;

  function begin(mayBeKey) {
    const path = [...parents, ...flow].map(({ key }) => key).filter((key) => key !== null);
    entry = { path, text: "", mayBeKey, isInFlow: flow.length > 0, quote: "", brackets: 0 };
    entries.push(entry);
  }

  function readFlowSign(sign, next) {
    const inner = flow.at(-1);
    if (sign === "," && inner) {
      inner.key = inner.isMap ? null : inner.key + 1;
      begin(inner.isMap);
    } else if (sign === ":" && inner?.key === null && next === " ") {
      inner.key = entry.text.trim();
      begin(false);
    } else if ("]}".includes(sign) && inner) {
      flow.pop();
      begin(false);
      entry.isClosed = true;
    } else if ("[{".includes(sign) && !entry.text) {
      flow.push({ isMap: sign === "{", key: sign === "{" ? null : 0 });
      begin(sign === "{");
    } else {
      return false;
    }
    return true;
  }

  function readValue(text) {
    for (let at = 0; at < text.length; at += 1) {
      const sign = text[at];
      if (entry.quote) {
        const isEscape = entry.quote === '"' ? sign === "\\" : sign + text[at + 1] === "''";
        if (isEscape) entry.text += text[(at += 1)] ?? "";
        else if (sign === entry.quote) [entry.quote, entry.isClosed] = ["", true];
        else entry.text += sign;
      } else if (sign === "#" && !text[at - 1]?.trim()) {
        entry.isInComment = true;
        return;
      } else if (!entry.text && `'"`.includes(sign)) {
        [entry.quote, entry.mayBeKey] = [sign, false];
      } else if (entry.brackets || !readFlowSign(sign, text[at + 1] ?? " ")) {
        entry.brackets = Math.max(0, entry.brackets + "([".includes(sign) - ")]".includes(sign));
        if (entry.text || sign !== " ") entry.text += sign;
      }
    }
  }

  function readStructure(line, indent) {
    let count = 0;
    const isItem = () => /^-(\s|$)/.test(line.slice(indent));
    for (let top; (top = parents.at(-1))?.indent >= indent; parents.pop()) {
      // A list may stand at the margin of its own key.
      if (top.indent === indent && isItem() && typeof top.key === "string") break;
      if (top.indent === indent && isItem()) count = top.key + 1;
    }
    for (; isItem(); count = 0) {
      parents.push({ indent, key: count });
      indent += line.slice(indent).match(/^-\s*/)[0].length;
    }
    const [written = "", key] = line.slice(indent, indent + 200).match(BLOCK_KEY) ?? [];
    if (written) parents.push({ indent, key: key.replace(/^['"]|['"]$/g, "") });
    const value = line.slice(indent + written.length).replace(/^&\S+\s+/, "");
    flow = [];
    begin(!written);
    entry.isBlock = /^[|>][-+\d]*\s*(#.*)?$/.test(value);
    if (!entry.isBlock) readValue(value);
  }

  const lines = source.split("\n");
  lines.forEach((line, row) => {
    const indent = line.search(/[^ ]|$/);
    const isInside = indent > (parents.at(-1)?.indent ?? Infinity);
    if (entry) entry.isInComment = false;
    if (isInside && entry.isBlock) {
      entry.text += `\n${line}`;
    } else if (/^\s*(#|$)/.test(line) && row < lines.length - 1) {
      return;
    } else if (isInside && (flow.length || entry.quote || (entry.text && !entry.mayBeKey))) {
      readValue(` ${line.slice(indent)}`);
    } else {
      readStructure(line, indent);
    }
  });
  return entries;
}
