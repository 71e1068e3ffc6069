import type { languages } from 'monaco-editor';
import { diagnose, hover } from '../core/index.js';
import { coreOptions, reformat } from '../editor/index.js';
import { type Monaco, type OptionsFor, rangeOf } from './host.js';
import { toMarker } from './markers.js';

/** Monaco reads a hover as Markdown, and a site's field names and descriptions are plain text. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_{}[\]<>#+\-!|~&$:@]|(?<=^\s*\d+|www)[.)]/gim, '\\$&').replaceAll('\n', '  \n');
}

export function hoverProvider(optionsFor: OptionsFor): languages.HoverProvider {
  return {
    provideHover(model, position) {
      const found = hover(model.getValue(), model.getOffsetAt(position), coreOptions(optionsFor(model)));
      if (!found) return undefined;
      const contents = [`**${escapeMarkdown(found.title.trim())}**`, escapeMarkdown(found.description)];
      return { range: rangeOf(model, found), contents: contents.map((value) => ({ value })) };
    },
  };
}

export function codeActionProvider(monaco: Monaco, optionsFor: OptionsFor): languages.CodeActionProvider {
  return {
    provideCodeActions(model, range) {
      const start = model.getOffsetAt({ lineNumber: range.startLineNumber, column: range.startColumn });
      const end = model.getOffsetAt({ lineNumber: range.endLineNumber, column: range.endColumn });
      const actions = diagnose(model.getValue(), coreOptions(optionsFor(model)))
        .filter(({ from, to }) => from <= end && to >= start)
        .flatMap((diagnostic) =>
          diagnostic.fixes.map((fix) => ({
            title: fix.title,
            kind: 'quickfix',
            isPreferred: fix.safe,
            diagnostics: [toMarker(monaco, model, diagnostic)],
            edit: {
              edits: fix.edits.map((edit) => ({
                resource: model.uri,
                versionId: model.getVersionId(),
                textEdit: { range: rangeOf(model, edit), text: edit.insert },
              })),
            },
          })),
        );
      return { actions, dispose() {} };
    },
  };
}

export function formattingProvider(optionsFor: OptionsFor): languages.DocumentFormattingEditProvider {
  return {
    displayName: 'JQL',
    provideDocumentFormattingEdits(model) {
      const edits = reformat(model.getValue(), optionsFor(model)) ?? [];
      return edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.insert }));
    },
  };
}
