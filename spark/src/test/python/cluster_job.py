"""The PySpark job of .ci/spark. Its argument is the folder of its input and output."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession, functions


def write(rows: DataFrame, path: Path) -> None:
    lines = (",".join(map(str, row)) + "\n" for row in rows.collect())
    path.write_text("".join(lines))


def main(folder: Path) -> None:
    spark = SparkSession.builder.getOrCreate()
    spark.read.load(str(folder / "tree.coppice"), format="coppice", name="org")

    facts = spark.read.csv(str(folder / "facts"), "name string, amount decimal(12,2)", header=True)
    facts.createOrReplaceTempView("facts")
    totals = spark.read.load(
        format="coppice", hierarchy="org", facts="facts", id="name", amounts="amount"
    )
    write(totals, folder / "python.totals")

    pairs = spark.read.csv(str(folder / "pairs.csv"), "a int, b int", header=True)
    meets = pairs.withColumn("lca", functions.call_function("org_lca", "a", "b"))
    write(meets, folder / "python.lca")

    spark.read.load(format="coppice", release="org")
    spark.stop()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
