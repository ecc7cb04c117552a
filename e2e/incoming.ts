// Drops a file on the page, or pastes text into it.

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

export function paste(locator, text) {
  return locator.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}
