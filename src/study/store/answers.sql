-- Each reading of a sheet that counts, with its verdict laid over it. It is no part of the stored format.
CREATE TEMP VIEW IF NOT EXISTS answers AS
SELECT p.page, r.field, p.record, p.position, coalesce(v.value, r.value) AS value, r.value AS machine_value,
    CASE WHEN v.settled THEN 'checked'
         WHEN v.page IS NOT NULL OR NOT k.is_lifted THEN 'review'
         WHEN r.reason IS NULL OR w.page IS NOT NULL OR (r.reason = 'filled' AND p.excuses_fills) THEN 'sure'
         -- Handwriting still needs to be vouched for.
         WHEN r.reason = 'stray_ink' AND k.is_lifted AND r.rivals IS NULL THEN 'sure'
         ELSE 'review' END AS status,
    iif(v.reopened IS NULL, r.reason, 'disagrees') AS reason, iif(v.reopened IS NULL, r.degree, 0.95) AS degree,
    r.words, v.reopened, v.action, v.who, coalesce(v.voters, '[]') AS voters, r.rivals IS NOT NULL AS is_handwritten
FROM places p CROSS JOIN readings r ON r.image = p.image
    LEFT JOIN verdicts v ON v.page = p.page AND v.field = r.field
    LEFT JOIN vouched w ON w.page = p.page AND w.field = r.field
    LEFT JOIN remarked k ON k.page = p.page AND k.field = r.field
WHERE p.outcome = 'read';
