// Shows ids by their names. Chips are only drawn over the text, so the document and the clipboard keep the real JQL.
import { setDiagnosticsEffect } from '@codemirror/lint';
import { type EditorState, type Extension, Facet, StateEffect, StateField, type Transaction } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { checkOptions, type EditorOptions, NameLoader, nameOf, type ValueRange, valuesOf } from '../editor/index.js';
import { ChipWidget, chipTheme } from './chip-widget.js';
import { endsLoading, wakeOnLoad } from './document.js';
import { effectOf } from './effects.js';
import { finished, finishOnBlur } from './typing.js';

interface Flag {
  from: number;
  to: number;
  severity: string;
}

interface Chips {
  values: readonly ValueRange[];
  /** The value that the user is writing, which stays text: `1` may be on its way to `12`. */
  open: ValueRange | undefined;
  /** Where the problems are. */
  flags: readonly Flag[];
  decorations: DecorationSet;
}

const chipOptions = Facet.define<EditorOptions, EditorOptions>({ combine: (values) => values[0] ?? {} });
const namesArrived = StateEffect.define();

function draw(state: EditorState, { values, open, flags }: Omit<Chips, 'decorations'>): Chips {
  const { describe } = state.facet(chipOptions);
  const ranges = values.flatMap((value) => {
    const description = describe && value !== open && nameOf(describe, value);
    if (!description) return [];
    const here = flags.filter(({ from, to }) => from < value.to && to > value.from);
    const severity = (['error', 'warning'] as const).find((worst) => here.some((flag) => flag.severity === worst));
    return Decoration.replace({ widget: new ChipWidget(description, severity) }).range(value.from, value.to);
  });
  return { values, open, flags, decorations: Decoration.set(ranges) };
}

const isTyping = (transaction: Transaction) =>
  transaction.isUserEvent('input.type') || transaction.isUserEvent('delete');

function openAfter(transaction: Transaction, before: Chips, values: readonly ValueRange[]): ValueRange | undefined {
  const { changes, docChanged, newSelection, selection } = transaction;
  if (effectOf(transaction, finished)) return undefined;
  if (!docChanged && !selection) return values.find(({ from }) => from === before.open?.from);

  const { head } = newSelection.main;
  const value = values.find(({ from, to }) => from <= head && head <= to);
  // A cursor inside a chip could not be seen.
  if (!value || (value.from < head && head < value.to)) return value;
  if (!docChanged) return value === before.open ? value : undefined;
  // Deleting the space after a value brings the cursor up to it, but is not writing it.
  const isUntouched = (old: ValueRange) =>
    old !== before.open &&
    old.value === value.value &&
    changes.mapPos(old.from, 1) === value.from &&
    changes.mapPos(old.to, -1) === value.to;
  return isTyping(transaction) && !before.values.some(isUntouched) ? value : undefined;
}

function flagsAfter(transaction: Transaction, flags: readonly Flag[]): readonly Flag[] {
  const { changes, docChanged } = transaction;
  const given = effectOf(transaction, setDiagnosticsEffect);
  if (given || !docChanged) return given?.value ?? flags;
  return flags.map(({ from, to, severity }) => ({ from: changes.mapPos(from, 1), to: changes.mapPos(to), severity }));
}

const chips = StateField.define<Chips>({
  create: (state) =>
    draw(state, { values: valuesOf(state.doc.toString(), state.facet(chipOptions)), open: undefined, flags: [] }),
  update(before, transaction) {
    const { docChanged, newDoc, reconfigured, state } = transaction;
    const options = state.facet(chipOptions);
    const isReadAnew =
      docChanged ||
      endsLoading(transaction) ||
      options.placeholders !== transaction.startState.facet(chipOptions).placeholders;
    const values = isReadAnew ? valuesOf(newDoc.toString(), options) : before.values;
    const open = openAfter(transaction, before, values);
    const flags = flagsAfter(transaction, before.flags);
    const isSame = values === before.values && open === before.open && flags === before.flags;
    const hasNews = reconfigured || effectOf(transaction, namesArrived);
    return isSame && !hasNews ? before : draw(state, { values, open, flags });
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ decorations }) => decorations),
    EditorView.atomicRanges.of((view) => view.state.field(field).decorations),
  ],
});

const asker = ViewPlugin.define((view) => {
  let loader: NameLoader | undefined;

  function ask(typing: boolean): void {
    const { describe } = view.state.facet(chipOptions);
    if (describe && describe !== loader?.describe) {
      loader?.cancel();
      loader = new NameLoader(
        describe,
        (error) => view.state.facet(chipOptions).onDescribeError?.(error),
        () => view.dispatch({ effects: namesArrived.of(null) }),
      );
    }
    const { values, open } = view.state.field(chips);
    const written = values.filter((value) => value !== open);
    loader?.want(written, { typing });
  }

  ask(false);
  return {
    update({ state, startState, transactions }: ViewUpdate) {
      const [now, before] = [state.field(chips), startState.field(chips, false)];
      const isReconfigured = state.facet(chipOptions) !== startState.facet(chipOptions);
      if (isReconfigured || now.values !== before?.values || now.open !== before.open) ask(transactions.some(isTyping));
    },
    destroy: () => loader?.cancel(),
  };
});

/** Shows the values that `describe` has names for as chips, which the cursor passes and deletes as one character. */
export function jqlChips(options: EditorOptions = {}): Extension {
  checkOptions(options);
  return options.describe ? [chipOptions.of(options), chips, asker, finishOnBlur, wakeOnLoad, chipTheme] : [];
}
