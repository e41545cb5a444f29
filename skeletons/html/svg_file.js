// Saves a picture as an SVG file, which needs neither the page nor its style sheets.
"use strict";

/** By selector. These are attributes, since many programs that read SVG know no CSS. */
const SAVED_LOOK = {
  ".rail": { fill: "none", stroke: "#5f6a7d", "stroke-width": 1.5, "stroke-linejoin": "round" },
  ".buffer": { fill: "#5f6a7d" },
  ".token rect": { fill: "#e4efed", stroke: "#0b7261" },
  ".nonterminal rect": { fill: "#efeaf9", stroke: "#6a3fc8" },
  text: { fill: "#1c2330", "text-anchor": "middle", dy: "0.35em" },
};

/**
 * XML cannot hold most control characters at all.
 * @param {string} text
 */
function fitForXml(text) {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** @param {SVGSVGElement} drawing which is used up @param {string} title */
function standaloneSvg(drawing, title) {
  for (const link of drawing.querySelectorAll("a")) {
    link.replaceWith(svg("g", { class: link.getAttribute("class") ?? "" }, [...link.children]));
  }
  for (const [selector, look] of Object.entries(SAVED_LOOK)) {
    for (const element of drawing.querySelectorAll(selector)) furnish(element, look, []);
  }
  drawing.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  furnish(drawing, { role: "img", "font-family": MONOSPACE, "font-size": FONT_SIZE }, []);
  drawing.prepend(svg("title", {}, title));
  const text = fitForXml(new XMLSerializer().serializeToString(drawing));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

/** @param {SVGSVGElement} drawing @param {string} title */
function saveSvg(drawing, title) {
  const name = title.match(/[\p{L}\p{N}_]+/gu)?.join("-") ?? "rule";
  const href = `data:image/svg+xml,${encodeURIComponent(standaloneSvg(drawing, title))}`;
  html("a", { href, download: `${name.slice(0, 100)}.svg` }).click();
}
