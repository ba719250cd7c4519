# Short waits that the reference UE can meet on a real clock.
response_time_ms: 300
grace_period_ms: 200
timer_tolerance_ms: 200
shortest_timer_ms: 3000
