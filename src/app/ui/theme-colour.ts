/** The present value of a colour in base.css, for a picture that has no style sheet to ask. */
export function themeColour(variable: `--${string}`): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(${variable})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}
