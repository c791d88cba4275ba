/** A tennis court from above, as the path of a backdrop. */
export function courtLines(width: number, height: number, centreLine = true): string {
  const left = 10;
  const top = 10;
  const right = width - 10;
  const foot = height - 10;
  const alley = (foot - top) / 8;
  const service = (right - left) * 0.23;
  const centre = centreLine ? `M${left + service} ${height / 2}H${right - service}` : "";
  return `M${left} ${top}H${right}V${foot}H${left}Z M${left} ${top + alley}H${right}
    M${left} ${foot - alley}H${right} M${left + service} ${top + alley}V${foot - alley}
    M${right - service} ${top + alley}V${foot - alley} ${centre}
    M${width / 2} ${top - 6}V${foot + 6}`;
}
