// Offers the keys, names, units and functions that fit where the cursor stands.
"use strict";

const WORD = /[\p{L}_][\p{L}\p{N}_]*$/u;
const UNIT_BRACKET = /[\d.]\s*\[([^[\]]*)$/;
const PLACEHOLDER = /\[\[ *((?:[^[\]]|\[[^[\]]*\])*(?:\[[^[\]]*)?)$/;

function addCompletion(editor, vocabulary, valueOf) {
  const { Range } = ace.require("ace/range");
  const popup = ace.require("ace/autocomplete").Autocomplete.for(editor);
  const startsWith = (path, start) => start.every((key, depth) => path[depth] === key);
  const offer = (word, meta = "", after = "") => ({ word, meta, after });
  let isAsked = false;

  function findShape(path, entries) {
    const kind = entries.find((each) => startsWith(each.path, ["parts", path[1], "kind"]));
    const part = vocabulary.kinds[kind?.text.trim()] ?? vocabulary.kinds.quantity;
    return path.reduce((shape, key, depth) => {
      if (depth === 1 && path[0] === "parts") return part;
      if (typeof key === "number") return shape.items ?? (shape.keys ? {} : shape);
      // Where the specs say nothing, a key holds what it does elsewhere.
      return (shape.keys ? shape.keys[key] : (shape.each ?? vocabulary.untyped[key])) ?? {};
    }, vocabulary.template);
  }

  function listKeysUnder(path, entries) {
    const under = entries.filter((each) => startsWith(each.path, path));
    return [...new Set(under.map((each) => each.path[path.length]))].filter(
      (key) => typeof key === "string",
    );
  }

  /** Those that the author defines, in any section that is a map of names. */
  function listNames(entries, isWanted) {
    return Object.entries(vocabulary.template.keys)
      .filter(([section, shape]) => shape.each && isWanted(section))
      .flatMap(([section]) => {
        const listed = entries.filter(({ path }) => path[0] === section && path[1] >= 0);
        const keys = [...listKeysUnder([section], entries), ...listed.map(({ text }) => text)];
        return keys.filter(Boolean).map((key) => {
          const [name, ...parameters] = key.split(/[\s(),]+/).filter(Boolean);
          return parameters.length
            ? { ...offer(name, section), parameters }
            : offer(name, valueOf(name) ?? section);
        });
      });
  }

  /** Each column of a pasted table is a function of its first. */
  function listColumns(entries) {
    const tables = entries.filter(({ path, isBlock }) => path[0] === "data" && isBlock);
    return tables.flatMap(({ path, text }) => {
      const lines = text.split("\n").filter((line) => /^\W*\p{L}/u.test(line));
      const bare = (lines.at(-1) ?? "").replace(/\((?:[^()]|\([^()]*\))*\)|\[.*?\]/g, " ");
      const [first, ...others] = bare.match(/\p{L}[\p{L}\p{N}_]*/gu) ?? [];
      return others.map((name) => ({ ...offer(name, path[1]), parameters: [first] }));
    });
  }

  /** A step's parameters, a part's variables, or a plot's abscissa. */
  function listLocalNames([section, item], entries) {
    const abscissa = entries.filter(({ path }) => startsWith(path, [section, item, "x", "name"]));
    return [
      ...String(item).split(/[\s(),]+/).slice(1),
      ...listKeysUnder([section, item, "variables"], entries),
      ...abscissa.map(({ text }) => text.trim()),
    ].filter(Boolean);
  }

  function offerUnits(text, path, entries) {
    // "1" is a whole unit, and not the start of "1/m".
    if (text === "1") return [];
    const others = entries.filter((each) => !startsWith(each.path, path));
    const own = others.filter((each) => each.path.at(-1) === "unit").map(({ text }) => text.trim());
    const glosses = new Map(vocabulary.units);
    const units = [...new Set([...own.filter(Boolean), ...glosses.keys()])];
    const all = units.map((unit) => offer(unit, glosses.get(unit)));
    const last = text.match(WORD)?.[0] ?? "";
    if (last === text) return [[text, all]];
    const simple = all.filter(({ word }) => !/[*/]/.test(word) && (last || /[*/(]$/.test(text)));
    return [
      [text, all],
      [last, last || isAsked ? simple : []],
    ];
  }

  function offerFormula(text, path, entries) {
    const unit = text.match(UNIT_BRACKET)?.[1];
    if (unit !== undefined) return offerUnits(unit, path, entries);
    const typed = text.match(WORD)?.[0] ?? "";
    const isInNumber = /[\d.]$/.test(text.slice(0, text.length - typed.length));
    if (isInNumber || !(typed || isAsked)) return [];
    const functions = vocabulary.functions.map((each) => ({ ...each, ...offer(each.name) }));
    const offers = [
      ...listLocalNames(path, entries).map((name) => offer(name)),
      ...listNames(entries, (section) => section !== "tables"),
      ...listColumns(entries),
      ...Object.entries(vocabulary.constants).map(([name, unit]) => offer(name, unit)),
      // One letter is far more often a symbol than the start of a function.
      ...(typed.length > 1 || isAsked ? functions : []),
    ];
    return [[typed, offers]];
  }

  function offerPlaceholders(text, path, entries) {
    const form = text.match(/^[\p{L}\p{N}_]+ *: *(\w*)$/u)?.[1];
    if (form !== undefined) return [[form, vocabulary.forms.map((each) => offer(each, "", "]]"))]];
    if (text && text.match(WORD)?.[0] !== text) return offerFormula(text, path, entries);
    const offers = [
      ...listKeysUnder([...path.slice(0, 2), "labels"], entries).map((label) => offer(label)),
      ...listNames(entries, (section) => section !== "tables").filter((name) => !name.parameters),
      ...listNames(entries, (section) => section === "tables"),
      ...vocabulary.charts.map((name) => offer(`${name}:table`)),
    ];
    return [[text, offers.map((each) => ({ ...each, after: "]]" }))]];
  }

  /** Groups of offers, each with the typed text that one of them would replace. */
  function listOffers({ path, text, mayBeKey, isInFlow }, entries) {
    const shape = findShape(path, entries);
    const placeholder = text.slice(-300).match(PLACEHOLDER)?.[1];
    if (placeholder !== undefined) return offerPlaceholders(placeholder, path, entries);
    const taken = listKeysUnder(path, entries);
    const isBareItem = typeof path.at(-1) === "number" && !taken.length && !isInFlow;
    const mayBeFormula = isBareItem && shape.holds === "formula";
    if (mayBeKey && shape.keys && /^\w*$/.test(text)) {
      const keys = Object.keys(shape.keys).filter((key) => !taken.includes(key));
      const offers = keys.map((key) => offer(key, "", ": "));
      const names = mayBeFormula ? offerFormula(text, path, entries) : [];
      return text || isAsked ? [...names, [text, offers]] : [];
    }
    if (mayBeFormula) return offerFormula(text, path, entries);
    if ((mayBeKey && (shape.each || shape.keys)) || shape.holds === "text") return [];
    if (shape.words) return [[text, shape.words.map((word) => offer(word))]];
    if (shape.holds === "unit") return text || isAsked ? offerUnits(text, path, entries) : [];
    if (shape.holds === "name") return [[text, listNames(entries, (key) => key === shape.under)]];
    if (path.length === 3 && path[0] === "parts" && path[2] === "name") {
      const steps = listNames(entries, (section) => !["givens", "tables"].includes(section));
      return text || isAsked ? [[text, steps]] : [];
    }
    const isFormula = shape.holds === "formula" || UNIT_BRACKET.test(text);
    return isFormula || isAsked ? offerFormula(text, path, entries) : [];
  }

  function readHere() {
    const { row, column } = editor.getCursorPosition();
    return readOutline(editor.session.getTextRange(new Range(0, 0, row, column))).at(-1);
  }

  function listMatches() {
    const here = readHere();
    const { row, column } = editor.getCursorPosition();
    const line = editor.session.getLine(row);
    const isMidWord = /[\p{L}\p{N}_]/u.test(line[column] ?? "") && !isAsked;
    const touchesKey = !here.text && line[column - 1] === ":";
    if (here.isInComment || here.isClosed || isMidWord || touchesKey) return [];
    const matches = listOffers(here, readOutline(editor.getValue())).flatMap(([typed, offers]) =>
      offers.filter(({ word }) => word.startsWith(typed)).map((each) => ({ ...each, typed })),
    );
    const isDone = ({ word, typed, parameters, after }) =>
      word === typed && !parameters && line.startsWith(after, column);
    if (matches.every(isDone)) return [];
    return matches.map((match, rank) => ({
      ...match,
      isDone: isDone(match),
      caption: match.word + (match.parameters ? `(${match.parameters.join(", ")})` : ""),
      value: `${match.word} `,
      docText: match.about,
      score: isDone(match) ? 2 : match.word === match.typed ? 1 : -rank,
      skipFilter: true,
      completer,
    }));
  }

  /** Between YAML's braces, a comma or a bracket would end a formula that has no quotes. */
  function quoteInFlow() {
    const { isInFlow, quote, text } = readHere();
    const { row, column } = editor.getCursorPosition();
    if (!isInFlow || quote || text.length > column) return;
    const line = editor.session.getLine(row);
    let end = column - text.length;
    for (let depth = 0; end < line.length && line[end] !== "}"; end += 1) {
      if (depth <= 0 && ",]".includes(line[end])) break;
      depth += "([".includes(line[end]) - ")]".includes(line[end]);
    }
    editor.session.insert({ row, column: end }, '"');
    editor.session.insert({ row, column: column - text.length }, '"');
    editor.selection.moveTo(row, column + 1);
  }

  function insertMatch(_, { word, typed, after, parameters }) {
    if (parameters?.length > 1 || UNIT_BRACKET.test(readHere().text)) quoteInFlow();
    const { row, column } = editor.getCursorPosition();
    const rest = editor.session.getLine(row).slice(column);
    // Ace closes a bracket as soon as it is opened.
    const closing = /\([^)]*$/.test(typed) ? ")" : after;
    const written = [closing, closing.trim()].find((each) => rest.startsWith(each));
    const range = new Range(row, column - typed.length, row, column + (written?.length ?? 0));
    const end = editor.session.replace(range, word + after);
    editor.selection.moveTo(end.row, end.column);
    if (parameters && !rest.startsWith("(")) {
      const plain = parameters.map((name) => name.replace(/[$}\\`]/g, ""));
      const fields = plain.map((name, index) => `\${${index + 1}:${name}}`);
      editor.insertSnippet(`(${fields.join(", ")})$0`);
    }
  }

  function show(asked) {
    isAsked = asked;
    popup.showPopup(editor);
    // The list is an editor too, whose hidden field would be a stop for the Tab key.
    popup.getPopup().textInput.getElement().tabIndex = -1;
  }

  const completer = {
    identifierRegexps: [/[\p{L}\p{N}_]/u],
    getCompletions: (_editor, _session, _position, _prefix, done) => done(null, listMatches()),
    insertMatch,
  };
  editor.completers = [completer];
  popup.parentNode = editor.container.closest("main");
  editor.commands.addCommand({
    name: "complete",
    bindKey: "Ctrl-Space|Alt-Space",
    exec: () => show(true),
  });
  editor.commands.on("afterExec", ({ command: { name }, args }) => {
    const isTyping = name === "insertstring" && args?.length === 1 && args !== "\n";
    const isOpen = popup.activated;
    if (editor.inMultiSelectMode) popup.detach();
    else if (isTyping || (name === "backspace" && isOpen)) show(isAsked && isOpen);
    else if (/^(goto|select|insertstring|paste|undo|redo|del)/.test(name)) popup.detach();
  });
  // Enter after a whole word starts a new line, even though longer words are on offer.
  popup.keyboardHandler.bindKey("Return", () => {
    const { isDone, parameters, word, typed } = popup.popup.getData(popup.popup.getRow());
    if (!isDone && !(parameters && word === typed && !isAsked)) return popup.insertMatch();
    popup.detach();
    const { row, column } = editor.getCursorPosition();
    return column < editor.session.getLine(row).length;
  });
}
