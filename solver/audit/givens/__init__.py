"""Whether a student can know every given that an answer depends on."""
