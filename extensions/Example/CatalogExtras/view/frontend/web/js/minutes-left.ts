export interface Deadline {
  /** Such as `14:00`. */
  cutoff: string;
  timeZone: string;
}

function minutesOfDay(time: string): number {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

/** Until today's cut-off on the shop's clock, wherever the shopper is. Afterwards it is zero or less. */
export function minutesLeft({ cutoff, timeZone }: Deadline, now: Date): number {
  return minutesOfDay(cutoff) - minutesOfDay(now.toLocaleTimeString('en-GB', { timeZone }));
}
