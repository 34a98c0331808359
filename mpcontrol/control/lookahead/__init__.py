"""The look-ahead weight: a short search over schedules, held close to max pressure."""
