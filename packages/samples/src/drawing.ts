// Content stream operators for the sample book. A colour is its red, green and blue, such as `1 0.5 0`.

/** How far a Bézier control point lies along the tangent of a quarter circle of radius 1. */
const KAPPA = 0.5523;

export function text(
  words: string,
  x: number,
  y: number,
  size: number,
  colour: string,
  bold = false,
): string {
  return `${colour} rg BT /${bold ? 'Bold' : 'Regular'} ${size} Tf ${x} ${y} Td (${words}) Tj ET`;
}

export function box(x: number, y: number, width: number, height: number, colour: string): string {
  return `${colour} rg ${x} ${y} ${width} ${height} re f`;
}

export function triangle(x: number, y: number, width: number, height: number, colour: string): string {
  return `${colour} rg ${x} ${y} m ${x + width} ${y} l ${x + width / 2} ${y + height} l f`;
}

export function disc(x: number, y: number, radius: number, colour: string): string {
  const k = KAPPA;
  const outline = `1 0 m 1 ${k} ${k} 1 0 1 c -${k} 1 -1 ${k} -1 0 c -1 -${k} -${k} -1 0 -1 c ${k} -1 1 -${k} 1 0 c`;
  return `q ${colour} rg ${radius} 0 0 ${radius} ${x} ${y} cm ${outline} f Q`;
}
