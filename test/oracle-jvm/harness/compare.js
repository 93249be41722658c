const LABELS = /(?:\/\/|<!--|#)\s*oracle: ([\w.-]+(?:, [\w.-]+)*)/;

/** The places, as `file:line`, of each label in `// oracle: label, other-label`. */
export function labelsIn(files) {
  const places = new Map();
  for (const [path, text] of Object.entries(files)) {
    text.split(/\r\n?|\n/).forEach((content, index) => {
      for (const label of LABELS.exec(content)?.[1].split(', ') ?? []) {
        places.set(label, [...(places.get(label) ?? []), `${path}:${index + 1}`]);
      }
    });
  }
  return places;
}

/** Each way in which the findings, which carry a `place` and `relatedPlaces`, and the run differ. */
export function disagreements(labels, observations, findings) {
  const labelled = new Set([...labels.values()].flat());
  return [
    ...[...labels].flatMap(([label, places]) => {
      const problem = problemWith(observations.get(label), places, findings);
      return problem ? [`${label} (${places.join(', ')}): ${problem}`] : [];
    }),
    ...[...observations.keys()]
      .filter((label) => !labels.has(label))
      .map((label) => `${label}: observed, but no line has this label`),
    ...findings
      .filter(({ place }) => !labelled.has(place))
      .map((finding) => `${finding.place}: no label backs ${describe(finding)}`),
  ];
}

export function findingsAt(places, findings) {
  return findings.filter(({ place, relatedPlaces }) =>
    [place, ...relatedPlaces].some((each) => places.includes(each)),
  );
}

function problemWith(observation, places, findings) {
  if (!observation) return 'never observed';
  const { isLost, evidence } = observation;
  if (isLost)
    return findingsAt(places, findings).length > 0 ? undefined : `lost (${evidence}), but not reported`;
  const alarm = findings.find(({ place }) => places.includes(place));
  return alarm && `works (${evidence}), but got ${describe(alarm)}`;
}

function describe({ rule, severity, message }) {
  return `${rule} ${severity}: ${message}`;
}
