import { byId } from './dom.ts';

/** Makes a tab list work by pointer and by arrow keys. */
export function setUpTabs(list: Element, onSelect: () => void): void {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  const panelOf = (tab: HTMLElement) => byId(tab.getAttribute('aria-controls') ?? '');

  function select(chosen: HTMLElement | undefined): void {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      panelOf(tab).hidden = tab !== chosen;
    }
  }

  tabs.forEach((tab, index) => {
    // Panels scroll, which takes focus for someone without a pointer.
    panelOf(tab).tabIndex = 0;
    tab.addEventListener('click', () => {
      select(tab);
      onSelect();
    });
    tab.addEventListener('keydown', (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      tabs.at(target)?.focus();
      tabs.at(target)?.click();
    });
  });
  select(tabs[0]);
}
