import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const MARKUP = "Text must stay text.";

export default typescript.config(
  { ignores: ["target/"] },
  js.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended, hooks.configs["recommended-latest"]],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: MARKUP })),
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "JSXAttribute[name.name='dangerouslySetInnerHTML']", message: MARKUP },
        { selector: "JSXText[value=/[a-z]{2}/]:not([value='ticksheet'])", message: "Words come from the catalogues." },
      ],
    },
  },
  { files: ["{scripts,tests}/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
);
