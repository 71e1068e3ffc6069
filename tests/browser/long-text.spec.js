// A long text is highlighted only near the part that is in sight.
import { expect, openPage, test } from './support.js';

/** How many of the places that the box shows have a highlighted token, of those that have a letter. */
const colouredShare = (page) =>
  page.locator('.cm-scroller').evaluate((scroller) => {
    const { top, bottom } = scroller.getBoundingClientRect();
    const texts = document.createTreeWalker(scroller.querySelector('.cm-content'), NodeFilter.SHOW_TEXT);
    const seen = [];
    while (texts.nextNode()) {
      const range = new Range();
      range.selectNode(texts.currentNode);
      const isInSight = [...range.getClientRects()].some((box) => box.bottom > top && box.top < bottom);
      if (isInSight && texts.currentNode.data.trim()) seen.push(texts.currentNode.parentElement);
    }
    return seen.filter((parent) => parent.closest('[class^=jql-]')).length / seen.length;
  });

for (const [layout, space] of Object.entries({ 'one line': ' ', 'many lines': '\n' })) {
  test(`all that is in sight of a long text in ${layout} is highlighted`, async ({ page }) => {
    await openPage(page, "import 'jql-wasm/element';", '<jql-editor aria-label="Query"></jql-editor>');
    const text = Array.from({ length: 1000 }, (_, index) => `votes = ${index}`).join(`${space}OR `);
    const editor = page.locator('jql-editor');
    const scrollTo = (share) =>
      page.locator('.cm-scroller').evaluate((box, to) => box.scrollTo(0, box.scrollHeight * to), share);
    for (const step of [
      () => editor.evaluate((element, value) => Object.assign(element, { value }).focus(), text),
      () => page.keyboard.press('Control+End'),
      () => page.keyboard.type(' OR votes = 1'),
      () => scrollTo(0.5),
      () => editor.evaluate((element) => element.style.setProperty('width', '300px')),
      () => editor.evaluate((element) => element.style.removeProperty('width')),
      () => page.keyboard.press('Control+Home'),
    ]) {
      await step();
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      await expect.poll(() => colouredShare(page)).toBe(1);
    }
    expect(await page.locator('.jql-field').count()).toBeLessThan(400);
  });
}
