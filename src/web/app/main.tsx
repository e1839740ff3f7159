// The app's one entry. The program marks the page as the home, a study or a form's editor.

import { render } from "preact";
import { Editor } from "./editor/editor";
import { Home } from "./home/home";
import { hasQuit, Stopped } from "./shared/frame";
import { language } from "./shared/language";
import { Overlays, showError } from "./shared/overlays";
import { refuseRepeats } from "./shared/shown";
import { useStore } from "./shared/store";
import { Study } from "./study/study";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/review.css";
import "./styles/steps.css";

const SCREENS: Record<string, typeof Home> = { home: Home, study: Study, editor: Editor };

function App() {
  useStore(language);
  const Screen = useStore(hasQuit) ? Stopped : SCREENS[document.body.className];
  return (
    <>
      <Screen />
      <Overlays />
    </>
  );
}

refuseRepeats();
// So no handler can fail without a word.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  showError(event.reason);
});
// A file that misses its zone must not take the page's place.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
render(<App />, document.body);
