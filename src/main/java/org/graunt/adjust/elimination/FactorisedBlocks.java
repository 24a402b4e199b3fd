package org.graunt.adjust.elimination;

import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Indexes;

/** The factorised blocks of a problem. */
public final class FactorisedBlocks {
    public final List<BlockFactors> blocks;

    /** Each variable's column in its block. */
    public final int[] columnOf;

    private final int[] blockOf;

    FactorisedBlocks(List<BlockFactors> blocks, int variables) {
        this.blocks = blocks;
        blockOf = Indexes.none(variables);
        columnOf = new int[variables];
        for (int b = 0; b < blocks.size(); b++) {
            int[] ids = blocks.get(b).block.variableIds;
            for (int j = 0; j < ids.length; j++) {
                blockOf[ids[j]] = b;
                columnOf[ids[j]] = j;
            }
        }
    }

    /** The block of a variable that is in one. */
    public BlockFactors holding(int variable) {
        return blocks.get(blockOf[variable]);
    }

    /** The blocks in which a vector over the variables is not all zero. */
    public List<BlockFactors> touchedBy(double[] vector) {
        return blocks.stream()
                .filter(factors -> Arrays.stream(factors.block.variableIds).anyMatch(j -> vector[j] != 0))
                .toList();
    }
}
