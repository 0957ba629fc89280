CREATE TABLE example_student (
  id serial PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE example_teacher (
  id serial PRIMARY KEY,
  name text NOT NULL
);

CREATE TABLE example_student_teacher (
  student_id integer NOT NULL REFERENCES example_student ON DELETE CASCADE,
  teacher_id integer NOT NULL REFERENCES example_teacher ON DELETE CASCADE,
  PRIMARY KEY (student_id, teacher_id)
);

CREATE INDEX ON example_student_teacher (teacher_id);
