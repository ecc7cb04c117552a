// Gives the page files or text: by a drop, through the file chooser, or by pasting.

export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(
        new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name),
      );
      return transfer;
    },
    [name, Buffer.from(content).toString("base64")],
  );
  await page.getByRole("main", { includeHidden: true }).dispatchEvent("drop", { dataTransfer });
}

/** Answers the file chooser that an action opens. */
export async function upload(page, action, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), action()]);
  await chooser.setFiles(files);
}

export function paste(locator, text) {
  return locator.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}
