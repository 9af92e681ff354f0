// The scripts in this folder are joined into one. Text from the data only ever enters the page as text nodes.
"use strict";

const byId = (id) => document.getElementById(id);
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const counted = (n, level) => `${n.toLocaleString("en")} ${n === 1 ? level.noun : level.plural}`;

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), className ? { className } : {});
  made.append(...children);
  return made;
}

function drawing(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function swatch(background) {
  const made = element("i", "swatch");
  made.style.background = background;
  return made;
}

// A function of one object that works out each answer once.
function remembered(work) {
  const answers = new WeakMap();
  return (key) => answers.get(key) ?? answers.set(key, work(key)).get(key);
}
