/** The run that a cron job's method receives. @api */
export interface Schedule {
  id: number;
  jobCode: string;
  scheduledAt: Date;
}
