"""Quiz questions in Moodle's formats: GIFT, Aiken and Moodle XML."""
