import { EditorView, WidgetType } from '@codemirror/view';
import { colour, type Description, TEXT_FONT, tint } from '../common/index.js';
import { part } from './dom.js';

/** A name and a picture in the place of an id. */
export class ChipWidget extends WidgetType {
  constructor(
    private readonly description: Description,
    /** Of the worst problem here, since CodeMirror draws no squiggle under a widget. */
    private readonly severity: 'error' | 'warning' | undefined,
  ) {
    super();
  }

  override eq({ description, severity }: ChipWidget): boolean {
    return description === this.description && severity === this.severity;
  }

  toDOM(): HTMLElement {
    const { label, value, image } = this.description;
    const chip = part('span', this.severity ? `chip chip-${this.severity}` : 'chip', part('bdi', 'chip-label', label));
    chip.title = value;
    if (image) {
      const picture = part('img', 'chip-image');
      picture.addEventListener('error', () => picture.remove());
      chip.prepend(Object.assign(picture, { alt: '', draggable: false, referrerPolicy: 'no-referrer', src: image }));
    }
    return chip;
  }

  /** A click puts the cursor beside the chip. */
  override ignoreEvent(): boolean {
    return false;
  }
}

const flagged = (severity: 'error' | 'warning') => ({
  borderColor: colour(severity),
  background: tint(colour(severity), 10),
  textDecoration: `underline wavy 1px ${colour(severity)}`,
});

export const chipTheme = EditorView.baseTheme({
  '.jql-chip': {
    display: 'inline-grid',
    gridAutoFlow: 'column',
    // Columns that can shrink to nothing let the line wrap in a narrow box.
    gridAutoColumns: 'minmax(0, max-content)',
    alignItems: 'baseline',
    gap: '0.35em',
    boxSizing: 'border-box',
    maxWidth: 'min(20em, 100%)',
    padding: '0 0.6em',
    border: `1px solid ${tint(colour('accent'), 28)}`,
    borderRadius: '1em',
    // Not opaque, so that a selection shows through it.
    background: tint(colour('accent'), 10),
    color: colour('color'),
    // Lower than a line, so that nothing moves down when a name arrives. Without the pixels, a browser would
    // scale a size that stems from its default for monospace up to its default for other text.
    font: `500 calc(0.93em + 0.01px) / 1.4 ${TEXT_FONT}`,
    cursor: 'default',
  },
  '.jql-chip-label': { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  '.jql-chip-image': {
    alignSelf: 'center',
    width: '1.2em',
    height: '1.2em',
    marginLeft: '-0.48em',
    borderRadius: '50%',
    objectFit: 'cover',
  },
  '.jql-chip-error': flagged('error'),
  '.jql-chip-warning': flagged('warning'),
});
