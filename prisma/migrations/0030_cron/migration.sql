CREATE TABLE cron_schedule (
  id bigserial PRIMARY KEY,
  job_code text NOT NULL,
  status text NOT NULL DEFAULT 'pending'
    CHECK (status IN ('pending', 'running', 'success', 'missed', 'error')),
  messages text,
  created_at timestamptz NOT NULL DEFAULT now(),
  scheduled_at timestamptz NOT NULL,
  executed_at timestamptz,
  finished_at timestamptz,
  UNIQUE (job_code, scheduled_at)
);
