import { pixelsFor, withResolution } from '../../figures/render/resolution.js';
import { find, make } from './dom.js';

const MESSAGE_MS = 2_000;

/** As it is shown, with the page's fonts and without the mark on the picked cell. */
export async function saveFigure(figure: HTMLElement, format: string): Promise<void> {
  const svg = find('svg', figure).cloneNode(true) as Element;
  svg.querySelector('.pick')?.remove();
  const style = document.createElementNS(svg.namespaceURI, 'style');
  style.textContent = find('#fonts').textContent;
  svg.prepend(style);
  const text = new XMLSerializer().serializeToString(svg);
  const link = make('a');
  link.download = `${figure.dataset.name ?? 'figure'}.${format}`;
  link.href = URL.createObjectURL(
    format === 'png' ? await toPng(svg, text) : new Blob([text], { type: 'image/svg+xml' }),
  );
  link.click();
}

async function toPng(svg: Element, text: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const pixels = (side: string) => pixelsFor(parseFloat(svg.getAttribute(side) ?? ''));
  const canvas = new OffscreenCanvas(pixels('width'), pixels('height'));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await (await canvas.convertToBlob()).arrayBuffer();
  return new Blob([withResolution(new Uint8Array(png))], { type: 'image/png' });
}

/** Where the browser allows no copying, the text is selected instead. */
export async function copyText(button: HTMLButtonElement): Promise<void> {
  const source = find('[data-text]', button.closest('figcaption, .command') ?? document);
  const label = (button.dataset.label ??= button.textContent);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = 'Copied';
  } catch {
    getSelection()?.selectAllChildren(source);
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = label), MESSAGE_MS);
}
