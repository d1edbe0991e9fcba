// Settings and delivery.
