# One shard for each bench, then one merged report. See docs/labs.md.
# A bench's name is its resource group, its runner's tag and its file, benches/NAME.toml.
stages: [benches, merge]

variables:
  LAB_TAGS:
    value: ""
    description: A tag expression, such as @ss
  LAB_BASELINE:
    value: ""
    description: The folder of an earlier run
  LAB_KNOWN_FAILURES:
    value: ""
    description: A file of known failures
  LAB_MERGE_RUNNER:
    value: bench-a
    description: The tag of the runner that merges

shard:
  stage: benches
  parallel:
    matrix:
      - BENCH: [bench-a, bench-b, bench-c]
  tags: [$BENCH]
  resource_group: $BENCH
  script:
    - ci/lab shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" "benches/$BENCH.toml"
  # The merge gives the verdict.
  allow_failure: true
  artifacts:
    when: always
    paths: [runs/lab/]

merge:
  stage: merge
  # A runner that has tags takes no job without one.
  tags: [$LAB_MERGE_RUNNER]
  # Also after a shard was cancelled.
  when: always
  script:
    - ci/lab merge
  artifacts:
    when: always
    paths: [runs/lab/merged/]
    reports:
      junit: runs/lab/merged/junit.xml
