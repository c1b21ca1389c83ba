// Runs a suite in the desktop's extension host, with the .vsix installed, and in VS Code for the web.
import { serveDesktopEditor } from '../../scripts/editors/desktop';
import { serveWebEditor, type Files } from '../../scripts/editors/web';
import { Editor } from './editor';

interface Setup {
  files: Files;
  /** The file that is open at the start. */
  first: string;
  /** For the desktop. The web has none. */
  userSettings?: object;
  /** Likewise: the paths of large files, by their names in the workspace. */
  links?: Record<string, string>;
}

export function describeInEachHost(
  title: string,
  { files, first, userSettings, links }: Setup,
  define: (editor: () => Editor, host: 'desktop' | 'web') => void,
) {
  for (const host of ['desktop', 'web'] as const) {
    describe(`${title}, ${host}`, function () {
      this.timeout(600_000);
      let editor: Editor;
      before(async () => {
        const serving =
          host === 'desktop'
            ? serveDesktopEditor(files, first, { userSettings, links })
            : serveWebEditor(files, first, 0);
        editor = await Editor.open(host, await serving);
        await editor.see('.statusbar-item', /LP: /);
      });
      after(() => editor.close());
      afterEach(async function () {
        if (this.currentTest?.isFailed())
          await editor.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
        await editor.press('Escape');
      });
      define(() => editor, host);
    });
  }
}
