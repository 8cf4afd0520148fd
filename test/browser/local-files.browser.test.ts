import { afterEach, expect, test, vi } from 'vitest';
import { chooseFiles, downloadFile } from 'scenewright';

afterEach(() => void vi.restoreAllMocks());

/** Stands in for the browser's picker, which no test in a page can operate. */
function answerPicker(answer: (input: HTMLInputElement) => void) {
  vi.spyOn(navigator, 'userActivation', 'get').mockReturnValue({ isActive: true, hasBeenActive: true });
  vi.spyOn(HTMLInputElement.prototype, 'click').mockImplementation(function (this: HTMLInputElement) {
    setTimeout(() => answer(this));
  });
}

test('downloadFile saves text under a name, and a file under its own', async () => {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  downloadFile('Grüße', 'note.txt');
  downloadFile(new File(['PK'], 'level.zip'));
  const links = click.mock.contexts as HTMLAnchorElement[];
  const saved = links.map(async ({ download, href }) => [download, await (await fetch(href)).text()]);
  expect(await Promise.all(saved)).toEqual([
    ['note.txt', 'Grüße'],
    ['level.zip', 'PK'],
  ]);
});

test('downloadFile refuses content with no name, and a promise of content', () => {
  expect(() => downloadFile('text')).toThrow(/the name must be a file's name/);
  expect(() => downloadFile(Promise.resolve('') as never, 'a.png')).toThrow(/must be a string or a Blob/);
});

test('chooseFiles gives the chosen files, or none after a cancel, and leaves nothing in the page', async () => {
  answerPicker((input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([], `${input.accept} ${input.multiple}`));
    input.files = chosen.files;
    input.dispatchEvent(new Event('change'));
  });
  expect((await chooseFiles({ accept: '.json', multiple: true })).map(({ name }) => name)).toEqual(['.json true']);
  answerPicker((input) => input.dispatchEvent(new Event('cancel')));
  expect(await chooseFiles()).toEqual([]);
  expect(document.querySelector('input[type=file]')).toBeNull();
});

test('chooseFiles rejects when no click or key has led to it', async () => {
  vi.spyOn(navigator, 'userActivation', 'get').mockReturnValue({ isActive: false, hasBeenActive: true });
  await expect(chooseFiles()).rejects.toThrow(/only in answer to a click or a key/);
});
