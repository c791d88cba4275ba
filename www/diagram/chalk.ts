/** A tennis court from above, as the path of a backdrop. */
export function courtLines(width: number, height: number): string {
  const [left, top, right, foot] = [10, 10, width - 10, height - 10];
  const [alley, service] = [(foot - top) / 8, (right - left) * 0.23];
  return `M${left} ${top}H${right}V${foot}H${left}Z M${left} ${top + alley}H${right}
    M${left} ${foot - alley}H${right} M${left + service} ${top + alley}V${foot - alley}
    M${right - service} ${top + alley}V${foot - alley} M${left + service} ${height / 2}H${right - service}
    M${width / 2} ${top - 6}V${foot + 6}`;
}
